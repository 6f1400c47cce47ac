// The entry of `lightspan/cdk`. Everything exported here is kept working in later releases.
import { Stack } from 'aws-cdk-lib';
import { EventBus, Rule, RuleTargetInput, Schedule, type IEventBus } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { ManagedPolicy, type IGrantable, type IGroup, type IRole, type IUser } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { Topic, type ITopic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { taskCodec } from '../functions/state/messages.ts';
import { FUNCTION_NAMES } from '../functions/wiring.ts';
import {
  acknowledgeKeyPatterns,
  bucketStatements,
  CATALOGUE_EDITOR_ACCESS,
  uploaderAccess,
  type BucketAccess,
  type Store,
} from './access.ts';
import { createAlarms } from './alarms.ts';
import { adoptBucket, createBucket } from './bucket.ts';
import { handlersFolder } from './handlers-folder.ts';
import { createQueues } from './queues.ts';
import { createWorker } from './worker.ts';

export interface LightspanProps {
  /** An existing bucket in this region, in place of a new one. It gets notifications, and no other change. */
  readonly bucket?: IBucket;
  /** Encrypts a new bucket and the alert topic. With `bucket`, give the key that it is encrypted with. */
  readonly encryptionKey?: IKey;
  /** Where the jobs' events go, if not to the default bus. */
  readonly eventBus?: IEventBus;
  /** When to look for results that are out of date and for stalled jobs. By default at 02:00 UTC. */
  readonly schedule?: Schedule;
  /** The most functions that size new uploads at once, from 2 to 1000. By default 50. */
  readonly concurrency?: number;
  /** The most that work on re-runs at once, from 2 to 1000. By default 20. */
  readonly rerunConcurrency?: number;
  /** By default a month. */
  readonly logRetention?: RetentionDays;
  /** Is told of new alerts and rejected catalogues. */
  readonly alertEmail?: string;
  /** Is told of faults of the pipeline itself. */
  readonly alarmEmail?: string;
}

/** The stack's name, and the path to the construct within it. The CDK leaves the id `Default` out of every name. */
function serviceName(construct: Construct): string {
  const stack = Stack.of(construct);
  const ids = construct.node.scopes.slice(stack.node.scopes.length).map(({ node }) => node.id);
  return [stack.stackName, ...ids.filter((id) => id !== 'Default')].join('/');
}

/** The whole pipeline: a bucket, the queues and functions that size what is put in it, and their topics and alarms. */
export class Lightspan extends Construct {
  readonly bucket: IBucket;
  /** Tells engineers of new alerts and rejected catalogues. */
  readonly alertTopic: ITopic;
  /** Tells operators of dead letters, backlogs and stalled jobs. */
  readonly alarmTopic: ITopic;
  /** Takes the message that starts the scheduled run. */
  readonly rerunQueue: IQueue;
  readonly #store: Store;

  constructor(scope: Construct, id: string, props: LightspanProps = {}) {
    super(scope, id);
    const { encryptionKey, alertEmail, logRetention = RetentionDays.ONE_MONTH } = props;
    if (encryptionKey && 'aliasName' in encryptionKey) {
      throw new Error(`${this.node.path}: encryptionKey must be the key itself, since IAM grants no use of an alias`);
    }
    const service = serviceName(this);
    const queues = createQueues(this);
    this.bucket = props.bucket ? adoptBucket(this, props.bucket, queues) : createBucket(this, queues, encryptionKey);
    this.#store = { bucket: this.bucket, key: encryptionKey ?? props.bucket?.encryptionKey };
    this.rerunQueue = queues.rerun;
    this.alarmTopic = createAlarms(this, queues, service, props.alarmEmail);
    this.alertTopic = new Topic(this, 'alerts', { enforceSSL: true, masterKey: encryptionKey });
    if (alertEmail) this.alertTopic.addSubscription(new EmailSubscription(alertEmail));

    const surroundings = {
      ...{ store: this.#store, queues, alertTopic: this.alertTopic, service, logRetention },
      bus: props.eventBus ?? EventBus.fromEventBusName(this, 'bus', 'default'),
      code: Code.fromAsset(handlersFolder()),
      concurrency: { size: props.concurrency, refresh: props.rerunConcurrency },
    };
    for (const name of FUNCTION_NAMES) createWorker(this, name, surroundings);

    const sweep = RuleTargetInput.fromObject(JSON.parse(taskCodec.encode({ step: 'sweep' })));
    new Rule(this, 'schedule', {
      description: 'Re-runs results that are out of date, and finds stalled jobs',
      schedule: props.schedule ?? Schedule.expression('cron(0 2 * * ? *)'),
      targets: [new SqsQueue(queues.rerun, { message: sweep })],
    });
  }

  /**
   * Lets a role, user, group or function submit files, read their results and accept them. With a `prefix` such as
   * `team-a/`, only in that folder of the inbox.
   */
  grantUpload(grantee: IGrantable, prefix = ''): void {
    if (/^\/|^inbox\/|[*?$]/.test(prefix)) {
      throw new Error(
        `${this.node.path}: "${prefix}" must be a folder within the inbox, such as team-a/, with no * ? or $`,
      );
    }
    const folder = prefix.replace(/[^/]$/, '$&/');
    this.#grant(grantee, `upload ${encodeURIComponent(folder)}`, uploaderAccess(folder));
  }

  /** Lets it upload and delete catalogues, and read their statuses and old versions. */
  grantCatalogueUpload(grantee: IGrantable): void {
    this.#grant(grantee, 'catalogue-upload', CATALOGUE_EDITOR_ACCESS);
  }

  /**
   * By a policy of our own, so that our reason for its wildcards excuses none of the grantee's other rights. It is a
   * managed one, since a user's inline policies may not exceed 2,048 characters.
   */
  #grant({ grantPrincipal: principal }: IGrantable, id: string, access: BucketAccess): void {
    const known = this.node.tryFindChild(id) as ManagedPolicy | undefined;
    const policy = known ?? new ManagedPolicy(this, id, { statements: bucketStatements(this.#store, access) });
    if (!known) acknowledgeKeyPatterns(policy);
    if ('roleName' in principal) policy.attachToRole(principal as IRole);
    else if ('userName' in principal) policy.attachToUser(principal as IUser);
    else if ('groupName' in principal) policy.attachToGroup(principal as IGroup);
    else
      throw new Error(
        `${this.node.path}: rights can be granted only to a role, a user or a group, or to what has a role`,
      );
  }
}
