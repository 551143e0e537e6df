/** A phone or trunk calls back someone who has made an emergency call (RFC 7090), and nobody else. */
package org.mayday.sbb.callback;
