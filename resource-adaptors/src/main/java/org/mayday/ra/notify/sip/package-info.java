/** A small SIP client over UDP, for the node's own test calls and text messages. */
package org.mayday.ra.notify.sip;
