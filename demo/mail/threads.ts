import { ME, type Thread } from './mailbox.js';

/** Invented mail, newest first. */
const threads: Omit<Thread, 'id'>[] = [
  {
    subject: 'Cabin for the long weekend',
    label: 'travel',
    unread: true,
    starred: true,
    messages: [
      {
        from: 'Ingrid Solberg',
        when: '10:42',
        attachment: 'Directions.pdf',
        text: `Good news: the cabin by the lake is ours from Friday to Monday. It sleeps six, there is a wood stove, and the owner says we may use the rowing boat as long as we bail it out first.

The last bus leaves the station at 17:20, so I suggest we meet under the clock at five. From the stop it is a twenty-minute walk, mostly uphill. Directions are attached, since there is no signal past the bridge.

I will bring breakfast and the big coffee pot. Could you take care of Saturday's dinner?

Ingrid`,
      },
    ],
  },
  {
    subject: 'Library signs: second round',
    label: 'work',
    unread: true,
    messages: [
      {
        from: ME,
        to: 'Kwame Mensah',
        when: 'Mon',
        text: 'Could we try the floor numbers at twice the size? From the entrance I could only just make them out.',
      },
      {
        from: 'Kwame Mensah',
        when: '09:15',
        attachment: 'Signs, round 2.pdf',
        text: `You were right about the numbers. We taped up full-size prints this morning, and nobody asked the way to the children's section for two whole hours.

The printer needs final files by Thursday noon. Page 4 is the only one I am unsure of.`,
      },
    ],
  },
  {
    subject: "Grandma's 90th",
    label: 'family',
    unread: true,
    messages: [
      {
        from: 'Lucía Ferrer',
        when: '08:03',
        text: `She says she wants no fuss, and has also sent me a guest list of forty-two people.

I have booked the hall for the 14th. If you have photos from the summers at the farm, send them this week and I will put them in the album.`,
      },
    ],
  },
  {
    subject: 'Your bicycle is ready',
    messages: [
      {
        from: 'Spoke & Sprocket',
        when: 'Yesterday',
        attachment: 'Invoice 2291.pdf',
        text: `We fitted a new chain and brake pads, and trued the back wheel. The rattle was a coin in the mudguard, which we have taken off the bill.

We are open until six on weekdays.`,
      },
    ],
  },
  {
    subject: 'Notes from the planning day',
    label: 'work',
    starred: true,
    messages: [
      {
        from: 'Priya Raman',
        when: 'Yesterday',
        text: `Thanks, everyone. We agreed on three things for the spring: finish the library, pitch for the ferry terminal, and take no new work in May.

I will draft the pitch by Friday. Tell me before then if I have missed anything.`,
      },
    ],
  },
  {
    subject: 'Night train, coach 12',
    label: 'travel',
    unread: true,
    messages: [
      {
        from: 'Northline Rail',
        when: 'Tue',
        attachment: 'Tickets.pdf',
        text: `Your berths are confirmed: coach 12, beds 41 and 42. The train leaves at 21:35 and arrives at 08:10.

Breakfast is served in your compartment from seven.`,
      },
    ],
  },
  {
    subject: 'Book club moves to Thursday',
    messages: [
      {
        from: 'Tomasz Wrona',
        when: 'Mon',
        text: 'Half of us cannot make Wednesday, and the other half have not finished the book. Thursday at mine, half past seven?',
      },
      { from: ME, to: 'Tomasz Wrona', when: 'Mon', text: 'Thursday suits me. Ninety pages to go, so no spoilers.' },
    ],
  },
  {
    subject: 'Too many courgettes',
    label: 'family',
    messages: [
      {
        from: 'Dad',
        when: 'Sun',
        text: 'The allotment has got away from me again. Come by with a bag. Come by with two.',
      },
    ],
  },
  {
    subject: 'Would you speak at our meetup?',
    label: 'work',
    messages: [
      {
        from: 'Mei Tanaka',
        when: 'Sat',
        text: `I loved your piece on why people get lost in hospitals. Would you give a twenty-minute version at our next evening?

We are about sixty people, the projector mostly works, and there is always pizza.`,
      },
    ],
  },
  {
    subject: 'Choir: music for next term',
    messages: [
      {
        from: 'Samir Haddad',
        when: 'Fri',
        attachment: 'Scores.zip',
        text: 'Here are the five pieces. Altos, look at bar 32 of the second one before we meet. You will see why.',
      },
    ],
  },
  {
    subject: 'Keys while you are away',
    messages: [
      {
        from: 'Noor Visser',
        when: 'Thu',
        text: 'Happy to water the plants. Drop the keys through my door, and tell me which one is the fern that sulks.',
      },
    ],
  },
  {
    subject: 'Ferry terminal: site visit',
    label: 'work',
    messages: [
      {
        from: ME,
        to: 'Oona Keane',
        when: '3 Mar',
        text: 'Could we walk through the terminal on a busy morning? I would like to see where people stop and look around.',
      },
    ],
  },
  {
    subject: 'Your lease is renewed',
    archived: true,
    starred: true,
    messages: [
      {
        from: 'Harbour Lettings',
        when: '28 Feb',
        attachment: 'Lease.pdf',
        text: 'The signed lease is attached. The rent stays the same, and the boiler will be serviced in April.',
      },
    ],
  },
  {
    subject: 'Photos from the coast',
    label: 'travel',
    archived: true,
    messages: [
      {
        from: 'Ingrid Solberg',
        when: '19 Feb',
        attachment: 'Coast.zip',
        text: 'All of them, including the one where the gull takes your sandwich.',
      },
    ],
  },
];

export const THREADS: Thread[] = threads.map((thread, i) => ({ id: i + 1, ...thread }));
