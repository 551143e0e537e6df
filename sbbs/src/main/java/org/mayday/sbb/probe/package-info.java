/** The OPTIONS requests by which a role learns which of its peers are there. */
package org.mayday.sbb.probe;
