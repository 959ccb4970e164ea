import '../ours/main.js';
import 'adaptive-scaffold/feed-layout.js';
import 'adaptive-scaffold/nav-group.js';
import 'adaptive-scaffold/slot-layout.js';
