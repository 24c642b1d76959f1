<h1>Lab</h1>
