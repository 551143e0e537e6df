/** What an S-CSCF asks of an HSS and is told, apart from any transport. */
package org.mayday.ims.hss;
