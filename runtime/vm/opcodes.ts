/**
 * An instruction is its opcode, then its output registers, its input registers, and any field or address.
 * A frame has two banks of registers. Bools, bytes, ints and floats are in `numbers`; all else is in `values`.
 */
export enum Op {
  /** `address` */
  Jump,
  /** `address`. Every cycle in the code passes one of these or a `PopFlow`, and they count against the loop limit. */
  JumpBack,
  /** `condition address` */
  JumpUnless,
  /** `a b address`: a comparison and the jump that uses it, in one. */
  JumpUnlessLess,
  JumpUnlessLessEqual,
  JumpUnlessEqual,
  JumpUnlessNotEqual,
  /** `object address` */
  JumpUnlessValid,
  /** `address`: where to go on when the present chain of nodes ends. */
  PushFlow,
  PopFlow,
  /** `method target numberCount valueCount outputCount ...numbers ...values ...outputs`. Target -1 is self. */
  Call,
  /** `count ...registers`. Here and in a call's outputs, a register is twice its index, plus 1 in the value bank. */
  Return,
  /** `index` into the routine's natives. */
  Native,

  /** `to from` */
  MoveNumber,
  MoveValue,
  /** `to` */
  LoadSelf,
  /** `to field`, of self. */
  LoadNumber,
  LoadValue,
  /** `from field`, of self. */
  StoreNumber,
  StoreValue,
  /** `to amount field`: adds to a field of self, and gives its new value. */
  IncreaseInt,
  IncreaseFloat,
  /** `to object field` */
  LoadNumberOf,
  LoadValueOf,
  /** `object from field` */
  StoreNumberOf,
  StoreValueOf,
  /** `to struct name`: a struct's field or a built-in property. */
  MemberNumber,
  MemberValue,

  /** `to a b`. Ints wrap at 32 bits, and a zero divisor warns and gives 0. */
  AddInt,
  SubtractInt,
  MultiplyInt,
  DivideInt,
  ModuloInt,
  AddFloat,
  SubtractFloat,
  MultiplyFloat,
  DivideFloat,
  /** `to a b`, for any two numbers. */
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  And,
  Or,
  /** `to a` */
  Not,
  /** `to a b`, by identity. */
  SameValue,
  /** `to object` */
  IsValid,

  /** `to array` */
  ArrayLength,
  /** `to array index fallback`. An index out of range warns and gives the fallback. */
  ItemNumber,
  ItemValue,

  /** `to x y z` */
  MakeVector,
  /** `to vector` */
  VectorX,
  VectorY,
  VectorZ,
  /** `to a` */
  SquareRoot,
}
