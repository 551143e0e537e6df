// What the admin API gives, as far as the console uses it. openapi.yaml describes it.

type ApiQuery = Record<string, string | number | boolean | string[] | null | undefined>;

interface Call {
  id: string;
  time: string;
  callId: string;
  service: string;
  address: string;
  standing: string;
  identities: {uri: string; source: string}[];
  numbers: string[];
  imei: string | null;
  location: string | null;
  locations: string[];
  ignored: string[];
  place?: string | null;
  position?: {lat: number; lon: number} | null;
  route: string | null;
  reason: string;
  psap: string | null;
  ringing?: string[];
  outcome: string;
  ringingMillis: number | null;
  endCause?: string | null;
  bearer?: string | null;
  followUp?: {time: string; by: string; note: string} | null;
  /** Set by the console. */
  live?: boolean;
}

interface TracedMessage {
  time: string;
  from: string;
  to: string;
  title: string;
  text: string;
}

interface Alarm {
  type: string;
  since: string;
  cause: string;
  effect: string;
  action: string;
}

interface Peer {
  name: string;
  kind: string;
  address: string;
  state: string;
}

interface Status {
  cause?: string;
  started: string;
  calls: Record<string, number>;
  limited: {address: string; calls: number; last: string}[];
  alarms: Alarm[];
  roles: {role: string; listen: string[]; state: string}[];
  peers: Peer[];
}

interface CheckRun {
  time: string;
  millis: number;
  ok: boolean;
  cause: string | null;
  psap: string | null;
  attempts: string | null;
}

interface CheckState {
  name: string;
  state: string;
  runs: CheckRun[];
}

interface ReceiverState {
  name: string;
  state: string;
  waiting: number;
  delivered: number;
  lastFailure: string;
}

interface TableChange {
  table: string;
  added: number;
  changed: number;
  removed: number;
  rows: {name: string; change: string; cells: string[]}[];
}

interface ChangeEntry {
  id: number;
  time: string;
  origin: string;
  changes: TableChange[];
}

interface ChangeReport {
  etag: string;
  changes: TableChange[];
  warnings: string[];
  leftOut: string[];
  leftOutCount: number;
  moved: {cells: number; moves: {from: string; to: string; cells: number}[]; places: string[]; placesCount: number};
}

interface TableDefinition {
  table: string;
  single: boolean;
  columns: {name: string; default: string; secret: boolean}[];
}
