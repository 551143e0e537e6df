/** The embedded JAIN SLEE: starts, deploys units, and stops. It knows nothing of SIP. */
package org.mayday.container;
