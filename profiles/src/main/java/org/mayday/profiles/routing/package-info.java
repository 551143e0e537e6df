/** The choice of PSAP and of next hops, with its indexes. */
package org.mayday.profiles.routing;
