/** Steps that several roles have. */
package org.mayday.sbb.steps;
