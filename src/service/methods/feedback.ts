import { configPathFor, loadHouseStyle } from '../../store/house-style.ts';
import { findSite } from '../../store/site.ts';
import type { AdvisingMethods } from '../contract.ts';
import type { Desk } from './desk.ts';

export function advising({ store }: Desk): Pick<AdvisingMethods, 'houseStyle'> {
  return {
    async houseStyle({ thread }) {
      const { path } = store.threads.get(thread);
      const { style, failures } = loadHouseStyle(path);
      const { dialect = null, conventions = {}, terms } = style;
      return {
        path: path && configPathFor(path, findSite(path).root),
        dialect,
        conventions,
        terms,
        failures,
      };
    },
  };
}
