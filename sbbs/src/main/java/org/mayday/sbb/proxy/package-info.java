/** The stateful proxy of RFC 3261 16, which all roles share: candidates, branches, failover and the best response. */
package org.mayday.sbb.proxy;
