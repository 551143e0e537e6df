/** The resource adaptor type that adds to the standard one of JAIN SIP, and the seals of dialog tokens. */
package org.mayday.ra.sip.type;
