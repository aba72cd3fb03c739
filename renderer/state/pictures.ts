import type { Picture } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk } from './desk.ts';

let known = { thread: '', pictures: new Map<string, Promise<Picture>>() };

/** An image of the shown post. Nothing is fetched from the web. */
export function pictureAt(address: string): Promise<Picture> {
  if (/^data:image\//i.test(address)) return Promise.resolve({ src: address });
  const page = desk().view?.notebook?.page;
  const drawn = page?.pictures.get(address);
  if (drawn) return Promise.resolve({ src: drawn });
  if (page && address.startsWith('attachment:'))
    return Promise.resolve({ why: 'Image attached to its cell' });
  const thread = desk().shown ?? '';
  if (known.thread !== thread) known = { thread, pictures: new Map() };
  const { pictures } = known;
  const picture =
    pictures.get(address) ??
    ask((service) => service.picture({ thread, address })).catch(() => {
      pictures.delete(address);
      return { why: 'Image that could not be read' };
    });
  pictures.set(address, picture);
  return picture;
}
