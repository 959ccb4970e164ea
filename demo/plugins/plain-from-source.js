/** Points plain.html at the kit's source. On disk it loads dist/, which neither the server nor the site needs to have. */
export const plainFromSource = () => ({
  name: 'plain-from-source',
  transformIndexHtml: {
    order: 'pre',
    handler: (page) =>
      page
        .replace('../dist/adaptive-scaffold.css', '/adaptive-scaffold.css')
        .replace(
          '<script src="../dist/adaptive-scaffold.iife.js">',
          `<script type="module">import 'adaptive-scaffold';`,
        ),
  },
});
