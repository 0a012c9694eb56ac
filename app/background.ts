// The first script of the app when it is not packaged. NW.js opens the window by itself.
import { takeHeadStart } from './platform/head-start';

takeHeadStart();
