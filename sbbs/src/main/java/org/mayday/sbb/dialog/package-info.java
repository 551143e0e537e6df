/** How any node relays inside a dialog: the signed tokens in Record-Route and Via, and what is known of a call's ends. */
package org.mayday.sbb.dialog;
