/** Stands in for the clustered SIP stack that Restcomm's adaptor loads by name. */
package org.mobicents.ha.javax.sip;
