/** What protects the access: IPsec, TLS, their agreement, and what may cross between a handset and the network. */
package org.mayday.sbb.pcscf.security;
