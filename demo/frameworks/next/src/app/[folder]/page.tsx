export default function FolderPage() {
  return (
    <p slot="placeholder" className="text">
      Choose a message.
    </p>
  );
}
