"""Works out what each block and stretch of a manuscript is: prose, code, a reference, verse."""
