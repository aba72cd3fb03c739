import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { ALL_FIXED, expect, POST, test } from './fixtures.ts';

async function expectNoViolation(page: Page, state: string) {
  // The preview's frame runs no script, axe's included.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false, preload: false })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      state,
    )
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no serious violation in ${colorScheme}`, async ({ stet, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expectNoViolation(page, 'empty');
    await stet.review(`${POST}\n> I will definately go to [the shop](https://example.com).\n`);
    await stet.button('Accept', stet.card('recieve')).click();
    await stet.button('Reject', stet.card('seperate')).click();
    await stet.say('replace parcel with letter');
    await stet.paused();
    await expectNoViolation(page, 'paused');
    for (const [tab, shows] of [
      ['Side by side', '.cm-mergeView'],
      ['Edit', '[contenteditable=true]'],
      ['History', '.timeline'],
    ] as const) {
      await stet.tab(tab);
      await expect(page.locator(shows)).toBeVisible();
      await expectNoViolation(page, tab);
    }
    await stet.tab('Changes');
    for (const [opener, shows] of [
      ['Steps', 'Validate text'],
      ['Run the code…', 'Line '],
      ['Settings', 'Appearance'],
    ] as const) {
      await stet.button(opener).click();
      await expect(stet.dialog).toContainText(shows);
      if (opener === 'Settings') await stet.tab('Model');
      await expectNoViolation(page, opener);
      await stet.button('Close').click();
    }
    await stet.save();
    await expectNoViolation(page, 'saved');
  });
}

const SIZES = {
  '900×600': { width: 900, height: 600 },
  '1360×860 at 200% zoom': { width: 680, height: 430 },
  '900×600 at 200% zoom': { width: 450, height: 300 },
};

for (const [name, size] of Object.entries(SIZES)) {
  test(`the layout holds at ${name}`, async ({ stet, page }) => {
    await page.setViewportSize(size);
    await stet.review(POST, 'a-post-with-a-name-that-is-long-enough-to-crowd-the-header.md');
    const parts = [
      stet.post.locator('ins').first(),
      page.getByRole('tab', { name: 'History' }),
      stet.button('Reject', stet.cards.last()),
      page.getByRole('textbox', { name: 'Feedback' }),
      stet.button('Steps'),
      stet.button('Save 4 changes'),
    ];
    for (const part of parts) {
      await part.hover();
      await expect(part).toBeInViewport({ ratio: 0.95 });
    }
    const overflowing = await page
      .locator('html, main, header, footer, aside, .cm-scroller')
      .evaluateAll((elements) =>
        elements
          .filter((element) => element.scrollWidth > element.clientWidth + 1)
          .map(({ className }) => className),
      );
    expect(overflowing).toEqual([]);
    await stet.save();
    expect(stet.read('a-post-with-a-name-that-is-long-enough-to-crowd-the-header.md')).toBe(ALL_FIXED);
    await stet.button('Show or hide the threads').click();
    await expect(stet.button('Settings')).toBeInViewport();
  });
}
