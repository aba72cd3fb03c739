import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whether an IP address is anything but an ordinary public one. What cannot be read counts as private. */
export function isPrivateAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return true;
  const parsed = ipaddr.process(address);
  if (parsed.kind() === 'ipv4') return parsed.range() !== 'unicast';
  // On a network with NAT64, every IPv4 site has such an address, and the last four bytes say which.
  if (parsed.range() === 'rfc6052') return isPrivateAddress(parsed.toByteArray().slice(12).join('.'));
  return parsed.range() !== 'unicast' || !parsed.match(GLOBAL_IPV6);
}
