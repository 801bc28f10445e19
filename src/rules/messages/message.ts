// Message tables, and the formatting that all rules share.

/** The one sentence that states a defect. Code compares `id` and `data`, and never parses `text`. */
export interface Message {
  /** Unique within a rule. */
  readonly id: string;
  /** The value of each placeholder in the template, and nothing else. */
  readonly data: Readonly<Record<string, string | number>>;
  readonly text: string;
}

type MessagePlaceholder<Template> = Template extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | MessagePlaceholder<Rest>
  : never;

type MessageTable<Templates> = {
  readonly [Id in keyof Templates]: (values: Record<MessagePlaceholder<Templates[Id]>, string | number>) => Message;
};

/** Returns a factory for each message id. The compiler requires a value for each `{{placeholder}}` in the template. */
export function defineMessages<const Templates extends Record<string, string>>(
  templates: Templates,
): MessageTable<Templates> {
  const createMessage = (id: string, template: string, values: Message['data']): Message => {
    const data: Record<string, string | number> = {};
    const text = template.replace(/\{\{(\w+)\}\}/g, (_, key: string) => String((data[key] = values[key] ?? '')));
    return { id, data, text };
  };
  return Object.fromEntries(
    Object.entries(templates).map(([id, template]) => [
      id,
      (values: Message['data']) => createMessage(id, template, values),
    ]),
  ) as unknown as MessageTable<Templates>;
}

/** A sentence, or a falsy value where its condition does not hold. */
export type OptionalSentence = string | false | undefined;

export function joinSentences(...sentences: readonly OptionalSentence[]): string {
  return sentences.filter(Boolean).join(' ');
}

export function formatSuggestion(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `Did you mean '${suggestion}'?`;
}

/** Returns `a, b or c`. Items after `maxCount` are only counted. */
export function formatList(items: readonly string[], conjunction = 'or', maxCount = 8): string {
  if (items.length > maxCount)
    return `${items.slice(0, maxCount).join(', ')} ${conjunction} ${items.length - maxCount} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
