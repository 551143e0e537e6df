/** Immutable SIP messages, their parser, and the flows that they travel on. */
package org.mayday.ims.sip;
