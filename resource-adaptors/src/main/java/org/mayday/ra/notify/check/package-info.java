/** Checks: test calls that the node places through its own P-CSCF. */
package org.mayday.ra.notify.check;
