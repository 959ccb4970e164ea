import { MESSAGES } from '../../mail';
import { NavLink } from '../../NavLink';
import { Panes } from '../../Panes';

export default async function FolderLayout({ params, children }: LayoutProps<'/[folder]'>) {
  const { folder } = await params;
  const messages = MESSAGES.filter((each) => each.folder === folder);

  return (
    <Panes>
      <pane-container slot="list">
        {messages.map((each) => (
          <NavLink key={each.id} className="message" href={`/${folder}/${each.id}`}>
            <strong>{each.person}</strong>
            {each.subject}
          </NavLink>
        ))}
      </pane-container>
      {children}
    </Panes>
  );
}
