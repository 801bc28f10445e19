// A minimal class file parser. Only signatures and annotations are needed, and a general parser also decodes every
// method's bytecode.
import { LIMITS } from '../../source/limits.js';
import type { JavaConstant } from '../model.js';
import {
  ACCESS_FLAGS,
  type AnnotationRecord,
  type ClassRecord,
  type ElementValue,
  type MemberRecord,
} from './class-record.js';

const MAGIC = 0xcafebabe;
const POOL_TAG = { utf8: 1, integer: 3, float: 4, long: 5, double: 6, class: 7, string: 8 } as const;
/**
 * The byte size of a constant pool entry after its tag, indexed by tag (JVMS 4.4). A Utf8 entry stores its own length.
 */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

interface ClassFileAttributes {
  signature?: string;
  annotations?: AnnotationRecord[];
  constant?: JavaConstant;
  components?: string[];
  /** The flags as the source declares them, if the class is nested. */
  nestedFlags?: number;
}

/** JVMS 4.4.7: a zero takes two bytes, and each half of a surrogate pair takes three. */
function decodeModifiedUtf8(latin1: string): string {
  return latin1.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (bytes) => {
    let code = bytes.charCodeAt(0) & (bytes.length === 2 ? 0x1f : 0x0f);
    for (let index = 1; index < bytes.length; index++) code = (code << 6) | (bytes.charCodeAt(index) & 0x3f);
    return String.fromCharCode(code);
  });
}

function toTypedConstant(value: JavaConstant, descriptor: string): JavaConstant {
  if (descriptor === 'Z') return value !== 0;
  return descriptor === 'C' ? String.fromCharCode(Number(value)) : value;
}

class ClassFileReader {
  private offset = 8;
  private readonly poolOffsets: number[] = [];
  private readonly utf8Cache: (string | undefined)[] = [];
  private thisClassIndex = 0;

  constructor(private readonly bytes: Buffer) {}

  /** Reads up to the fields. The supertypes are internal names, such as `java/lang/Object`. */
  readHeader(): { name: string; flags: number; supertypes: string[] } {
    if (this.bytes.readUInt32BE(0) !== MAGIC) throw new Error('it is not a class file');
    this.readConstantPool();
    const flags = this.readU2();
    this.thisClassIndex = this.readU2();
    const supertypes = [this.readU2(), ...this.readList(() => this.readU2())].filter((index) => index !== 0);
    const name = this.getClassName(this.thisClassIndex).replaceAll('/', '.');
    return { name, flags, supertypes: supertypes.map((index) => this.getClassName(index)) };
  }

  readClass(): ClassRecord {
    const { name, flags, supertypes } = this.readHeader();
    const fields = this.readMembers();
    const methods = this.readMembers().filter((method) => !method.name.startsWith('<'));
    const { signature, nestedFlags, ...rest } = this.readAttributes();
    return {
      name,
      flags: nestedFlags ?? flags,
      signature: signature ?? supertypes.map((supertype) => `L${supertype};`).join(''),
      fields,
      methods,
      ...rest,
    };
  }

  private readConstantPool(): void {
    const count = this.readU2();
    for (let index = 1; index < count; index++) {
      this.poolOffsets[index] = this.offset;
      const tag = this.bytes.readUInt8(this.offset++);
      const size = tag === POOL_TAG.utf8 ? 2 + this.bytes.readUInt16BE(this.offset) : ENTRY_SIZES[tag];
      if (!size) this.throwMalformed();
      this.offset += size;
      if (tag === POOL_TAG.long || tag === POOL_TAG.double) index++;
    }
  }

  private readMembers(): MemberRecord[] {
    const members = this.readList((): MemberRecord => {
      const flags = this.readU2();
      const name = this.getUtf8(this.readU2());
      const descriptor = this.getUtf8(this.readU2());
      const { signature = descriptor, annotations, constant } = this.readAttributes();
      const value = constant === undefined ? {} : { constant: toTypedConstant(constant, descriptor) };
      return { name, flags, signature, ...(annotations && { annotations }), ...value };
    });
    // Bridge methods are synthetic. A bridge's target is found in this class or in the supertype that declares it.
    return members.filter(({ flags }) => !(flags & ACCESS_FLAGS.synthetic));
  }

  private readAttributes(): ClassFileAttributes {
    const attributes: ClassFileAttributes = {};
    this.forEachAttribute((name) => {
      switch (name) {
        case 'Signature':
          attributes.signature = this.getUtf8(this.readU2());
          break;
        case 'ConstantValue':
          attributes.constant = this.getConstant(this.readU2());
          break;
        case 'RuntimeVisibleAnnotations':
          attributes.annotations = this.readList(() => this.readAnnotation(0));
          break;
        case 'Record':
          attributes.components = this.readList(() => this.readRecordComponent());
          break;
        case 'InnerClasses':
          for (let count = this.readU2(); count > 0; count--, this.offset += 6) {
            if (this.readU2() === this.thisClassIndex)
              attributes.nestedFlags = this.bytes.readUInt16BE(this.offset + 4);
          }
      }
    });
    return attributes;
  }

  private forEachAttribute(readAttribute?: (name: string) => void): void {
    for (let count = this.readU2(); count > 0; count--) {
      const name = this.getUtf8(this.readU2());
      const end = this.offset + 4 + this.bytes.readUInt32BE(this.offset);
      this.offset += 4;
      readAttribute?.(name);
      if (this.offset > end || end > this.bytes.length) this.throwMalformed();
      this.offset = end;
    }
  }

  private readRecordComponent(): string {
    const name = this.getUtf8(this.readU2());
    this.offset += 2;
    this.forEachAttribute();
    return name;
  }

  private readAnnotation(depth: number): AnnotationRecord {
    const descriptor = this.getUtf8(this.readU2());
    return {
      descriptor,
      values: this.readList(() => [this.getUtf8(this.readU2()), this.readElementValue(depth + 1)] as const),
    };
  }

  private readElementValue(depth: number): ElementValue {
    if (depth > LIMITS.genericNesting) this.throwMalformed();
    const tag = String.fromCharCode(this.bytes.readUInt8(this.offset++));
    switch (tag) {
      case 's':
        return this.getUtf8(this.readU2());
      case 'e':
        this.offset += 2;
        return this.getUtf8(this.readU2());
      case 'c':
        return { classLiteral: this.getUtf8(this.readU2()) };
      case '@':
        return this.readAnnotation(depth);
      case '[':
        return this.readList(() => this.readElementValue(depth + 1));
      default:
        return toTypedConstant(this.getConstant(this.readU2()), tag);
    }
  }

  private getConstant(index: number): JavaConstant {
    const offset = this.poolOffsets[index] ?? this.throwMalformed();
    switch (this.bytes[offset]) {
      case POOL_TAG.integer:
        return this.bytes.readInt32BE(offset + 1);
      case POOL_TAG.float:
        return this.bytes.readFloatBE(offset + 1);
      case POOL_TAG.long:
        return Number(this.bytes.readBigInt64BE(offset + 1));
      case POOL_TAG.double:
        return this.bytes.readDoubleBE(offset + 1);
      default:
        return this.getUtf8(this.bytes.readUInt16BE(this.getEntryOffset(index, POOL_TAG.string)));
    }
  }

  private getClassName(index: number): string {
    return this.getUtf8(this.bytes.readUInt16BE(this.getEntryOffset(index, POOL_TAG.class)));
  }

  private getUtf8(index: number): string {
    const cachedText = this.utf8Cache[index];
    if (cachedText !== undefined) return cachedText;
    const offset = this.getEntryOffset(index, POOL_TAG.utf8);
    const latin1 = this.bytes.toString('latin1', offset + 2, offset + 2 + this.bytes.readUInt16BE(offset));
    return (this.utf8Cache[index] = decodeModifiedUtf8(latin1));
  }

  private getEntryOffset(index: number, tag: number): number {
    const offset = this.poolOffsets[index];
    return offset !== undefined && this.bytes[offset] === tag ? offset + 1 : this.throwMalformed();
  }

  private readList<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let count = this.readU2(); count > 0; count--) items.push(readItem());
    return items;
  }

  private readU2(): number {
    this.offset += 2;
    return this.bytes.readUInt16BE(this.offset - 2);
  }

  private throwMalformed(): never {
    throw new Error('its structure is invalid');
  }
}

function createReader(bytes: Uint8Array): ClassFileReader {
  return new ClassFileReader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** Returns the binary names of the class and of its direct supertypes. Throws if the bytes are not a class file. */
export function readClassHeader(bytes: Uint8Array): { name: string; supertypeNames: string[] } {
  const { name, supertypes } = createReader(bytes).readHeader();
  return { name, supertypeNames: supertypes.map((supertype) => supertype.replaceAll('/', '.')) };
}

/** JVMS chapter 4. Throws if the bytes are not a class file. */
export function readClassFile(bytes: Uint8Array): ClassRecord {
  return createReader(bytes).readClass();
}
