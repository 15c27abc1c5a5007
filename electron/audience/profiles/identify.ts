import { emailKey, overlay, type ProfileFields, saysNothing } from './fields.ts';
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
  /** Ids that stay with another person. */
  foreignIds: { key: string; email: string }[];
}

interface Circumstances {
  /** Stands in for a sighting that has no email and no id of any kind. */
  rowKey?: string;
  /** When this was true. What is older than the profile's last visit only fills gaps. */
  time?: number;
}

/**
 * Finds the person by email, else by profile id or device, else creates them, and saves what is new.
 * Two emails are always two people, also when they share a device.
 */
export function identify(
  profiles: ProfileTable,
  sighting: Sighting,
  { rowKey, time }: Circumstances,
): Identified {
  const { fields, devices, partialName } = sighting;
  const guid = sighting.profileId?.toLowerCase();
  const email = emailKey(fields.info.Email);
  let id = email ? profiles.idByEmail(email) : rowKey ? profiles.idByRowKey(rowKey) : undefined;
  let how: Identified['how'] = 'found';
  const foreignIds: Identified['foreignIds'] = [];

  /** The sighting has a key that belongs to `ownerId`. Answers with whose the sighting is, given that. */
  function link(key: string, ownerId: number): number | undefined {
    if (ownerId === id || (id === undefined && !email)) return ownerId;
    const ownerEmail = profiles.emailOf(ownerId);
    const ownEmail = id === undefined ? undefined : profiles.emailOf(id);
    if (ownerEmail && (email || ownEmail)) {
      profiles.journal.relyOn(ownerId);
      foreignIds.push({ key, email: ownerEmail });
      return id;
    }
    if (id === undefined) return ownerId;
    // The one with an email survives, or else the older, as the likelier to be known elsewhere by its id.
    const ownerSurvives = ownerEmail || (!ownEmail && ownerId < id);
    const [survivor, other]: [number, number] = ownerSurvives ? [ownerId, id] : [id, ownerId];
    profiles.merge(survivor, other);
    how = 'joined';
    return survivor;
  }

  // A profile id is proof, unlike a device: with an email that nobody has, it is a change of address.
  const holderId = guid === undefined ? undefined : profiles.idByGuid(guid);
  if (guid && holderId !== undefined) id = id === undefined ? holderId : link(guid, holderId);

  const newDevices = new Set<string>();
  for (const device of devices) {
    const ownerId = profiles.idByDevice(device);
    if (ownerId === undefined) newDevices.add(device);
    else id = link(device, ownerId);
  }

  if (id === undefined) {
    id = profiles.create(partialName ? { ...fields, name: fields.name ?? partialName } : fields, {
      guid,
      rowKey,
    });
    how = 'created';
  } else if (partialName || !saysNothing(fields)) {
    const before = profiles.read(id);
    const lastSeen = Math.max(before.lastSeen ?? -Infinity, profiles.activity.latest(id) ?? -Infinity);
    const merged = overlay(before, fields);
    const after = time !== undefined && time < lastSeen ? overlay(merged, before) : merged;
    profiles.update(id, before, { ...after, name: after.name ?? partialName }, fields.lastSeen);
  }
  for (const device of newDevices) profiles.addDevice(id, device);
  return { id, how, foreignIds };
}
