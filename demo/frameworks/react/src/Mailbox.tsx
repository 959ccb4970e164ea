import { NavLink, useNavigate, useParams } from 'react-router';
import { MESSAGES } from './mail';

export function Mailbox() {
  const { folder, id } = useParams();
  const navigate = useNavigate();
  const messages = MESSAGES.filter((each) => each.folder === folder);
  const message = messages.find((each) => each.id === id);

  function back(event: Event) {
    event.preventDefault();
    navigate(`/${folder}`);
  }

  return (
    <list-detail-layout active-pane={message ? 'detail' : 'list'} onpane-back={back}>
      <pane-container slot="list">
        {messages.map((each) => (
          <NavLink key={each.id} className="message" to={`/${folder}/${each.id}`}>
            <strong>{each.person}</strong>
            {each.subject}
          </NavLink>
        ))}
      </pane-container>
      {message && (
        <pane-container slot="detail">
          <top-app-bar slot="header" headline={message.subject} />
          <p className="text">{message.text}</p>
        </pane-container>
      )}
      <p slot="placeholder" className="text">
        Choose a message.
      </p>
    </list-detail-layout>
  );
}
