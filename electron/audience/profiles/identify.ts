import { emailKey, overlay, type ProfileFields } from './fields.ts';
import type { ProfileTable } from './profile-table.ts';

/** What one source, such as a row of a file, says about one person. */
export interface Sighting {
  fields: ProfileFields;
  devices: string[];
  /** Half a name. It is better than none, but never replaces a whole one. */
  partialName: string | null;
  /** A GUID. It finds the profile that has it, or becomes the id of a new one. */
  profileId?: string;
  /** Instead of the scope of the whole import. */
  scope?: string;
}

export interface Identified {
  id: number;
  /** `joined`: the sighting showed that several profiles are one person. */
  how: 'created' | 'found' | 'joined';
  /** Devices that stay with another person. */
  foreignDevices: { device: string; email: string }[];
}

/**
 * Finds the person by email, else by device, else creates them, and saves what is new.
 * Two emails are always two people, also when they share a device.
 * `rowKey` stands in for a sighting that has neither an email nor a device.
 */
export function identify(profiles: ProfileTable, sighting: Sighting, rowKey: string | null): Identified {
  const { fields, devices, partialName } = sighting;
  let email = emailKey(fields.info.Email);
  let id = email ? profiles.idByEmail(email) : rowKey ? profiles.idByRowKey(rowKey) : undefined;
  let how: Identified['how'] = 'found';
  const newDevices: string[] = [];
  const foreignDevices: Identified['foreignDevices'] = [];

  for (const device of devices) {
    const ownerId = profiles.idByDevice(device);
    if (ownerId === undefined) newDevices.push(device);
    if (ownerId === undefined || ownerId === id) continue;

    const ownerEmail = profiles.read(ownerId).info.Email;
    if (ownerEmail && email) {
      foreignDevices.push({ device, email: ownerEmail });
      continue;
    }
    email ??= emailKey(ownerEmail);
    if (id === undefined) {
      id = ownerId;
      continue;
    }
    // The one with an email survives, as the likelier to be known elsewhere by its id.
    const [survivor, other]: [number, number] = ownerEmail ? [ownerId, id] : [id, ownerId];
    profiles.merge(survivor, other);
    id = survivor;
    how = 'joined';
  }

  if (id === undefined) {
    id = profiles.create(partialName ? { ...fields, name: fields.name ?? partialName } : fields, rowKey);
    how = 'created';
  } else {
    const before = profiles.read(id);
    const after = overlay(before, fields);
    profiles.update(id, before, { ...after, name: after.name ?? partialName });
  }
  for (const device of newDevices) profiles.addDevice(id, device);
  return { id, how, foreignDevices };
}
