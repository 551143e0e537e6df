/** Stands in for the dialog cache that Restcomm's adaptor loads by name. */
package org.mobicents.ha.javax.sip.cache;
