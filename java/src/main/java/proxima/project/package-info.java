/** Reads a project as Coq's build tools do, and builds it outside its folder. */
package proxima.project;
