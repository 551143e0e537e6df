/** The form of a call that an ordinary SIP phone, or a carrier's trunk, understands. */
package org.mayday.sbb.ecscf.phone;
