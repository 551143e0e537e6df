/** SIP transactions: JAIN SIP's, fed with our messages and sockets. */
package org.mayday.ra.sip.stack;
