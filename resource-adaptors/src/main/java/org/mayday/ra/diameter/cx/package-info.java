/** The S-CSCF's side of Cx (TS 29.229). */
package org.mayday.ra.diameter.cx;
