/** The C type of an argument, as the rules need it. The reader of C makes these. */
export interface ValueType {
  readonly kind: "integer" | "aggregate" | "pointer" | "array" | "unknown";
  /** As it was declared, for messages. */
  readonly spelling: string;
  /** Its own name, and those that it is a typedef of. */
  readonly names: readonly string[];
  readonly bytes?: number;
  /** Whether the object is a whole variable or a member. Absent if it may be one element of many. */
  readonly place?: "alone" | "member";
  /** What a pointer points to, or an array holds. */
  readonly target?: ValueType;
  /** The members that lie at the start of an aggregate; `undefined` for one that was not understood. */
  readonly starts?: readonly (ValueType | undefined)[];
}
