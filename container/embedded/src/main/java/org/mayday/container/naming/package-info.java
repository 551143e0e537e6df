/** The JNDI environment of SBBs. */
package org.mayday.container.naming;
