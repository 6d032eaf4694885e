/** The text of a form field that its format's module refused. It is sent as it was typed. */
export class UndecodedText {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }

  toJSON(): string {
    return this.text
  }
}
