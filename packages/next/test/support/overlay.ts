interface Page {
  locator(selector: string): { allInnerTexts(): Promise<string[]> }
}

/** Returns the text of the open error overlay of `next dev`, or an empty string. */
export const readOverlay = async (page: Page) =>
  (await page.locator('[data-nextjs-dialog]').allInnerTexts()).join('\n')
