type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** An assignment would also accept `any`, which is what a broken declaration turns into. */
export function assertType<Actual, Expected>(_proof: IsSame<Actual, Expected>): void {}
