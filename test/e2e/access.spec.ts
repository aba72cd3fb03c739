import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { ALL_FIXED, expect, POST, test } from './fixtures.ts';
import { PIXEL } from './loopback.ts';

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
    stet.write('dot.png', PIXEL);
    const more = '| A | B |\n| - | - |\n| $x^2$ | 2 |\n\n![](dot.png)\n\n- One <!-- note -->\n';
    await stet.review(
      `---\ntitle: Parcels\nauthor: Ann\n---\n\n${POST}\n> I will definately go to [the shop](https://example.com).\n\n${more}`,
    );
    await stet.post.getByText('tomorrow').dblclick();
    await expectNoViolation(page, 'selection');
    await stet.button('Comment').click();
    await expectNoViolation(page, 'new comment');
    await page.keyboard.type('When?\n');
    await stet.button('Accept', stet.card('recieve')).click();
    await stet.button('Reject', stet.card('seperate')).click();
    await stet.say('replace parcel with letter');
    await stet.paused();
    await expectNoViolation(page, 'paused');
    for (const [tab, shows] of [
      ['Side by side', '.side-by-side'],
      ['Preview', 'iframe'],
      ['Code', '.results'],
      ['History', '.timeline'],
    ] as const) {
      await stet.tab(tab);
      await expect(page.locator(shows)).toBeVisible();
      await expectNoViolation(page, tab);
    }
    await stet.tab('Post');
    await page.getByRole('switch', { name: 'Source' }).check();
    await expectNoViolation(page, 'source');
    for (const [opener, shows] of [
      ['Steps', 'Check the words'],
      [/^Save \d/, 'not decided'],
      ['Run the code…', 'Line '],
      ['Settings', 'Appearance'],
    ] as const) {
      await stet.button(opener).click();
      await expect(stet.dialog).toContainText(shows);
      if (opener === 'Settings') await stet.tab('Model');
      await expectNoViolation(page, String(opener));
      await stet.button('Close').click();
    }
    await stet.save();
    await expectNoViolation(page, 'saved');
    for (const name of ['second.md', 'README.md']) stet.write(name, POST);
    await stet.open(stet.blog);
    await page.getByText('1 other file left out').click();
    await expectNoViolation(page, 'queue');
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
