import morphdom from 'morphdom';

window.morphdom = morphdom;
