// The kit with the plug-ins that a dashboard uses. Frames load it too.
import 'dragwell';
import 'dragwell/plugins/history';
import 'dragwell/plugins/persist';
import 'dragwell/plugins/resize';
import 'dragwell/plugins/select';
import 'dragwell/plugins/tiles';
