/** The security agreement of RFC 3329 and TS 33.203. */
package org.mayday.ims.secagree;
