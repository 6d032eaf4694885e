export declare class Wrapped {
  unwrap(): string
}

export declare function decode(text: string): Wrapped
export declare function encode(value: Wrapped): string
