import type { JavaConstant } from '../model.js';

/** JVMS 4.1, 4.5, 4.6 and 4.7.6. */
export const ACCESS_FLAGS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export type ElementValue =
  JavaConstant | { readonly classLiteral: string } | AnnotationRecord | readonly ElementValue[];

export interface AnnotationRecord {
  readonly descriptor: string;
  readonly values: readonly (readonly [string, ElementValue])[];
}

export interface MemberRecord {
  readonly name: string;
  readonly flags: number;
  /** The generic signature, or the descriptor where there is none. */
  readonly signature: string;
  readonly annotations?: readonly AnnotationRecord[];
  readonly constant?: JavaConstant;
}

/** The parts of a class file that the checker needs, as plain data. The catalogue stores these records. */
export interface ClassRecord extends MemberRecord {
  readonly methods: readonly MemberRecord[];
  readonly fields: readonly MemberRecord[];
  /** Present for a record class. */
  readonly components?: readonly string[];
}
