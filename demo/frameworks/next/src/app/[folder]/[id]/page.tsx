import { notFound } from 'next/navigation';
import { MESSAGES } from '../../../mail';

export default async function MessagePage({ params }: PageProps<'/[folder]/[id]'>) {
  const { folder, id } = await params;
  const message = MESSAGES.find((each) => each.folder === folder && each.id === id) ?? notFound();

  return (
    <pane-container slot="detail">
      <top-app-bar slot="header" headline={message.subject} />
      <p className="text">{message.text}</p>
    </pane-container>
  );
}
