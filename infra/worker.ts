import { Duration, RemovalPolicy, Stack, Validations } from 'aws-cdk-lib';
import type { IEventBus } from 'aws-cdk-lib/aws-events';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Function as LambdaFunction, Runtime, type Code } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { LogGroup, type RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { EVENT_SOURCE } from '../functions/aws/events.ts';
import { FUNCTION_NAMES, FUNCTIONS, MEMORY_MB, type FunctionName } from '../functions/wiring.ts';
import { acknowledgeKeyPatterns, bucketStatements, FUNCTION_ACCESS, type Store } from './access.ts';
import type { Queues } from './queues.ts';

export interface Surroundings {
  readonly store: Store;
  readonly queues: Queues;
  readonly bus: IEventBus;
  readonly alertTopic: ITopic;
  readonly code: Code;
  /** The pipeline's name in logs and metrics. */
  readonly service: string;
  readonly logRetention: RetentionDays;
  /** Where it is not the usual one. */
  readonly concurrency: Partial<Record<FunctionName, number>>;
}

function roleOf(scope: Construct, name: FunctionName, { store, queues, bus, alertTopic }: Surroundings): Role {
  const role = new Role(scope, 'role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
  const access = FUNCTION_ACCESS[name];
  const statements = [
    ...bucketStatements(store, access),
    new PolicyStatement({ actions: ['sqs:SendMessage'], resources: access.sendsTo.map((to) => queues[to].queueArn) }),
    new PolicyStatement({
      actions: ['events:PutEvents'],
      resources: [bus.eventBusArn],
      conditions: { StringEquals: { 'events:source': EVENT_SOURCE } },
    }),
    ...(name === 'rerun' ? [new PolicyStatement({ actions: ['sns:Publish'], resources: [alertTopic.topicArn] })] : []),
  ];
  for (const statement of statements) role.addToPolicy(statement);
  acknowledgeKeyPatterns(role);
  return role;
}

/** One function with its own role and log, fed by its queue. */
export function createWorker(pipeline: Construct, name: FunctionName, surroundings: Surroundings): void {
  const { store, queues, bus, alertTopic, code, service, logRetention } = surroundings;
  const { timeoutSeconds, batchSize, concurrency } = FUNCTIONS[name];
  const scope = new Construct(pipeline, name);
  const role = roleOf(scope, name, surroundings);
  const logGroup = new LogGroup(scope, 'log', { retention: logRetention, removalPolicy: RemovalPolicy.DESTROY });
  logGroup.grantWrite(role);
  const worker = new LambdaFunction(scope, 'function', {
    description: `lightspan ${name}`,
    runtime: Runtime.NODEJS_24_X,
    architecture: Architecture.ARM_64,
    code,
    handler: 'index.handler',
    memorySize: MEMORY_MB,
    timeout: Duration.seconds(timeoutSeconds),
    role,
    logGroup,
    environment: {
      FUNCTION: name,
      BUCKET: store.bucket.bucketName,
      // A bus in another account is known only by its ARN.
      EVENT_BUS: bus.env.account === Stack.of(scope).account ? bus.eventBusName : bus.eventBusArn,
      ALERT_TOPIC: alertTopic.topicArn,
      STACK: Stack.of(scope).stackName,
      SERVICE: service,
      ...Object.fromEntries(FUNCTION_NAMES.map((each) => [FUNCTIONS[each].queueVariable, queues[each].queueUrl])),
    },
  });
  Validations.of(worker).acknowledge({
    id: 'AwsSolutions-L1',
    reason: 'Node 24 is the version that the tests run on, and Lambda supports it.',
  });
  const maxConcurrency = surroundings.concurrency[name] ?? concurrency;
  worker.addEventSource(new SqsEventSource(queues[name], { batchSize, maxConcurrency, reportBatchItemFailures: true }));
}
