// The first script of the app when it is not packaged.
import { openWindow } from './platform/open-window';

openWindow();
