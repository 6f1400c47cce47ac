import { PublishCommand, type SNSClient } from '@aws-sdk/client-sns';

/** A message for people. Subscribers can filter by its attributes. */
export type Tell = (subject: string, text: string, attributes: Readonly<Record<string, string>>) => Promise<void>;

export function topicPublisher(client: SNSClient, TopicArn: string): Tell {
  return async (Subject, Message, attributes) => {
    const MessageAttributes = Object.fromEntries(
      Object.entries(attributes).map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]),
    );
    await client.send(new PublishCommand({ TopicArn, Subject, Message, MessageAttributes }));
  };
}
